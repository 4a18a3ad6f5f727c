import type { ByName } from './by-name.js';
import type { JsonSchema } from './json-schemas.js';

type Content = ByName<{ readonly schema?: JsonSchema }>;

interface Operation {
  readonly operationId?: string;
  readonly security?: readonly object[];
  readonly parameters?: readonly {
    readonly in: string;
    readonly name: string;
    readonly required?: boolean;
    readonly schema: JsonSchema;
  }[];
  readonly requestBody?: { readonly required?: boolean; readonly content: Content };
  readonly responses: ByName<{ readonly content?: Content }>;
}

export interface OpenApi {
  readonly paths: ByName<ByName<Operation>>;
  readonly components: { readonly schemas: ByName<JsonSchema> };
}

/** What the document promises about one route. */
export interface Contract {
  readonly operation?: string | undefined;
  readonly security?: readonly string[] | undefined;
  /** One object, with the members `path`, `query`, `header` and `body`. */
  readonly request?: JsonSchema;
  /** By status, which is followed by the media type if that is not plain JSON. */
  readonly responses?: ByName<JsonSchema>;
}

/** Parses the document, leaving out its prose and the limits that every safe integer has. */
export function parseOpenApi(text: string): OpenApi {
  const document: unknown = JSON.parse(text, (key, value: unknown) => {
    if (typeof value === 'object') return value;
    if (key === '$ref' && typeof value === 'string')
      return value.replace('#/components/schemas/', '');
    const isLimitless = typeof value === 'number' && Math.abs(value) === Number.MAX_SAFE_INTEGER;
    return isLimitless || ['description', 'title', 'readOnly'].includes(key) ? undefined : value;
  });
  // The shop's own tests hold its document to the standard.
  return document as OpenApi;
}

export function contractOf(operation: Operation): Contract {
  const { operationId, security, parameters = [], requestBody, responses } = operation;
  const parts = [...new Set(parameters.map((one) => one.in))].map((place) => {
    const fields = parameters.filter((one) => one.in === place);
    // Clients know the parameters of a path only by their order.
    const named =
      place === 'path' ? fields.map((one, index) => ({ ...one, name: String(index + 1) })) : fields;
    return { name: place, required: fields.some((one) => one.required), schema: objectOf(named) };
  });
  const bodies = byMediaType('body', requestBody?.content ?? {}).map(([name, schema]) => ({
    name,
    schema,
    required: requestBody?.required ?? false,
  }));
  return {
    operation: operationId,
    security: security?.flatMap((one) => Object.keys(one)),
    request: objectOf([...parts, ...bodies]),
    responses: Object.fromEntries(
      Object.entries(responses).flatMap(([status, { content }]) =>
        content ? byMediaType(status, content) : [[status, {}]],
      ),
    ),
  };
}

function byMediaType(label: string, content: Content): [string, JsonSchema][] {
  return Object.entries(content).map(([type, { schema = {} }]) => [
    type === 'application/json' ? label : `${label} ${type}`,
    schema,
  ]);
}

function objectOf(
  fields: readonly {
    readonly name: string;
    readonly required?: boolean;
    readonly schema: JsonSchema;
  }[],
): JsonSchema {
  const required = fields.filter((one) => one.required).map(({ name }) => name);
  return {
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    ...(required.length > 0 && { required }),
  };
}
