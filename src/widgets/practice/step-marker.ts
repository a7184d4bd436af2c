// What marking a step takes: the whole catalogue of mistakes. A worked example fetches it only when steps are left.
export { markSteps } from '../../practice/mark-step';
export { FeedbackText } from './FeedbackText';
