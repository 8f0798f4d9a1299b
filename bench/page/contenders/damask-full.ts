// The driver invalidates it after each step.
export { default } from './damask.js';
