import type { Rules } from '../rule.js';
import { layerlessCode } from './has-a-layer.js';
import { misnamedPackages } from './one-name.js';
import { blindSpots } from './reads-every-file.js';

/** The rules on where code lies: all of it is in a layer, rightly named, and read. */
export const layoutRules: Rules = () => ({
  judge: (model) => [...layerlessCode(model), ...misnamedPackages(model), ...blindSpots(model)],
});
