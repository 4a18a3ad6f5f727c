import type { CompositionReport, Module } from '@mortise/modules';
import { added, broken, type Change } from '../change.js';
import { compareByName, without, type ByName } from './by-name.js';

export interface ModuleFacts {
  /** The services of which there is one. */
  readonly provides: readonly string[];
  /** The services of which there are many. */
  readonly contributes: readonly string[];
  /** The services without which it does not start. Known only for a module that is exported. */
  readonly needs: readonly string[];
}

export function describeModules(
  exported: readonly Module[],
  report: CompositionReport,
): ByName<ModuleFacts> {
  const sorted = (names: readonly string[]): string[] => [...new Set(names)].sort();
  const many = report.services.filter(({ kind }) => kind === 'many').map(({ name }) => name);
  const wired = report.modules.map(({ name, provides }): [string, ModuleFacts] => {
    const ones = without(provides, many);
    return [
      name,
      { provides: sorted(ones), contributes: sorted(without(provides, ones)), needs: [] },
    ];
  });
  const published = exported.map(({ name, provides, wraps }): [string, ModuleFacts] => {
    const offered = (kind: string): string[] =>
      sorted(
        provides.filter(({ service }) => service.kind === kind).map(({ service }) => service.name),
      );
    const needs = [...provides, ...wraps]
      .flatMap(({ uses }) => Object.values(uses))
      .filter(({ kind, optional }) => kind === 'one' && !optional)
      .map((need) => need.name);
    return [
      name,
      {
        provides: offered('one'),
        contributes: offered('many'),
        needs: without(sorted(needs), offered('one')),
      },
    ];
  });
  return Object.fromEntries([...wired, ...published]);
}

export function compareModules(
  released: ByName<ModuleFacts>,
  today: ByName<ModuleFacts>,
): Change[] {
  const known = Object.values(released).flatMap(({ provides, needs }) => [...provides, ...needs]);
  return compareByName(released, today, {
    subject: (name) => `The module ${name}`,
    kept(subject, old, now, name) {
      const [before, after] = [
        [...old.provides, ...old.contributes],
        [...now.provides, ...now.contributes],
      ];
      return [
        ...without(before, after).map((service) =>
          broken(subject, `no longer provides ${service}`),
        ),
        ...without(after, before).map((service) =>
          now.provides.includes(service) && known.includes(service)
            ? broken(subject, `now provides ${service}, and so clashes with its released provider`)
            : added(subject, `also provides ${service}`),
        ),
        ...without(now.needs, servicesBeside(name, released, today)).map((service) =>
          broken(subject, `now needs ${service}, which a released list of modules may not provide`),
        ),
      ];
    },
  });
}

/** What a released list that held this module provides today, through the modules that it needed. */
function servicesBeside(
  name: string,
  released: ByName<ModuleFacts>,
  today: ByName<ModuleFacts>,
): string[] {
  const listed = new Set([name]);
  const services: string[] = [];
  for (const one of listed) {
    const needs = released[one]?.needs ?? [];
    services.push(...needs, ...(today[one]?.provides ?? []));
    for (const [other, { provides }] of Object.entries(released))
      if (provides.some((service) => needs.includes(service))) listed.add(other);
  }
  return services;
}
