// What a problem needs only once someone works on it. A lesson that is merely read never loads this.
export { mark, slipsFor } from '../../practice/mark';
export { drawNext } from './draw-next';
export { FeedbackText } from './FeedbackText';
