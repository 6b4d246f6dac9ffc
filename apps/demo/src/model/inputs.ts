/** What each getter of the classifier reads, a getter's inputs before it. A test holds it to the class. */
export const INPUTS = {
  prediction: ['weights'],
  targets: [],
  loss: ['prediction', 'targets'],
  gradient: ['prediction', 'targets'],
  step: ['gradient', 'learningRate'],
  errorRate: ['weights'],
} as const;

export type Getter = keyof typeof INPUTS;

export const GETTERS = Object.keys(INPUTS) as Getter[];

/** The tracked fields. */
export const FIELDS = ['weights', 'learningRate'] as const;
