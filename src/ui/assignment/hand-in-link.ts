import { href } from '../../text/links';
import { inChosenCurrency } from '../currency/choice';

export const handInLink = (code: string): string => inChosenCurrency(`${href('/results/')}#${code}`);
