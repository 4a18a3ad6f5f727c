import { load } from './load.js';

export const { compareTypes, compileErrors, readApiReports, recordTypes } = load('api');
