#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { bundleOf } from './load.js';

await import(pathToFileURL(bundleOf('main')).href);
