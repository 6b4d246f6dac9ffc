import { report } from './model.ts';

console.log(report());
