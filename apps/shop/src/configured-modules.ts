import { dirname, resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  MortiseError,
  compose,
  defineModule,
  defineSettings,
  messageOf,
  setting,
  type Module,
  type SettingSources,
} from '@mortise/modules';
import { resolve } from 'import-meta-resolve';

const settings = defineSettings('modules', {
  add: setting.list({
    default: [],
    description: 'Modules to add: paths from the configuration file, or names of npm packages.',
  }),
  disable: setting.list({ default: [], description: 'Names of modules to switch off.' }),
});

const configurationModule = defineModule({ name: 'configuration', settings: [settings] });

/** The modules that the configuration adds, and the names of those that it switches off. */
export async function configuredModules({
  file,
  environment = {},
}: SettingSources): Promise<{ added: Module[]; without: readonly string[] }> {
  // These two settings say which others there are, so they are read first, alone.
  const own = file?.values.modules === undefined ? {} : { modules: file.values.modules };
  const sources = { environment, ...(file && { file: { ...file, values: own } }) };
  const { services } = await compose([configurationModule], { settings: sources }).start({
    settings,
  });

  const base = pathToFileURL(`${resolvePath(dirname(file?.path ?? '.'))}/`).href;
  const added = [configurationModule];
  for (const specifier of services.settings.add) added.push(...(await load(specifier, base)));
  return { added, without: services.settings.disable };
}

/** The only import in the workspace whose path is not written in the source. */
async function load(specifier: string, base: string): Promise<Module[]> {
  let exported: unknown;
  try {
    exported = await import(resolve(specifier, base));
  } catch (error) {
    const message = `Cannot load the module "${specifier}": ${messageOf(error)}. ${hintFor(error)}`;
    throw new MortiseError('setup', 'module-not-loaded', message);
  }
  const modules = new Set(Object.values(exported ?? {}).filter(isModule));
  if (modules.size > 0) return [...modules];
  const message = `"${specifier}" exports no module. Export the result of defineModule().`;
  throw new MortiseError('setup', 'module-not-loaded', message);
}

/** Node gives no code to the error for an ES module that it has read as CommonJS, so this goes by its words. */
function hintFor(error: unknown): string {
  const asCommonJs =
    /import statement outside a module|Unexpected token 'export'|'import\.meta' outside a module/;
  return asCommonJs.test(messageOf(error))
    ? 'Node has read it as CommonJS. Run "npm pkg set type=module" in its package, or name the file .mjs.'
    : "A local file's path starts with ./ and a package must be installed.";
}

function isModule(value: unknown): value is Module {
  return (
    typeof value === 'object' &&
    value !== null &&
    ['name', 'provides', 'wraps'].every((key) => key in value)
  );
}
