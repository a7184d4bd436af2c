import { onDemand } from '../waiting/on-demand';

export const wordsCode = onDemand(() => import('./words'));
