import { Model } from './model';

postMessage(new Model(1).total);
