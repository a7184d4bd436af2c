import { onDemand } from '../../../ui/waiting/on-demand';

export const wordsCode = onDemand(() => import('./words'));
