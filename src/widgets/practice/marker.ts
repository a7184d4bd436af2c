// What marking takes: the catalogue of mistakes and all of diagnosis. A problem is shown without waiting for it.
export { markSteps } from '../../practice/mark-step';
export { FeedbackText } from './FeedbackText';
export { markSafely } from './mark-safely';
export { prepareFor, prepareLines } from './prepare';
