'use client';

export { useTracked } from './react/use-tracked.ts';
