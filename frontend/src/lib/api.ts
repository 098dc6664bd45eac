import type { components, paths } from './api.gen';
import { adultsLanguage, language } from './language.svelte';
import { t } from './text';
import { readReply, translate } from './translate';

export type Schemas = components['schemas'];

const prefix = '/api/v1';

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
type Operations = {
  [Path in keyof paths]: {
    [M in Method]: Path extends `${typeof prefix}${infer Rest}`
      ? paths[Path][M] extends object
        ? { route: `${Uppercase<M>} ${Rest}`; operation: paths[Path][M] }
        : never
      : never;
  }[Method];
}[keyof paths];

export type Route = Operations['route'];
type Operation<R extends Route> = Extract<Operations, { route: R }>['operation'];
type Json<T> = T extends { content: { 'application/json': infer Body } } ? Body : never;
type Input<R extends Route> = Omit<Operation<R>['parameters'], 'header' | 'cookie'> &
  (Operation<R> extends { requestBody: infer Request } ? { body: Json<Request> } : { body?: never });
type Output<R extends Route> = Json<Operation<R>['responses'][200]>;

/** A refusal or failure, with a message that is fit to show a grown-up. */
export class ApiError extends Error {
  constructor(
    readonly code: Schemas['Failure']['code'],
    message: string,
  ) {
    super(message);
  }
}

declare global {
  interface Window {
    go?: {
      desktop: { Bridge: { Token(): Promise<string>; Renew(classId: string): Promise<void>; Shown(): Promise<void> } };
    };
  }
}

const token = window.go?.desktop.Bridge.Token() ?? new URLSearchParams(location.hash.slice(1)).get('token') ?? '';
let teacherToken = '';

export function setTeacherToken(value: string): void {
  teacherToken = value;
}

/** Fetches from the API. Form data is for a hub's page only: a Blob crashes the Linux web view. */
export async function request(url: string, method = 'GET', body?: string | FormData): Promise<Response> {
  const headers = new Headers({ Authorization: `Bearer ${await token}` });
  if (teacherToken) headers.set('Pawpass-Teacher', teacherToken);
  if (typeof body === 'string') headers.set('Content-Type', 'application/json');
  const response = await fetch(url, { method, headers, body }).catch(() => {
    throw new ApiError('unavailable', t('not-answering'));
  });
  if (response.ok) return response;
  // A proxy in front of a hub has error pages of its own.
  const { code, message } = (await response.json().catch(() => {
    throw new ApiError('unavailable', t('not-answering'));
  })) as Schemas['Failure'];
  // A mistake is told to whoever made it, and any other trouble to a grown-up.
  throw new ApiError(code, translate((code === 'invalid' ? language() : adultsLanguage()).messages, message));
}

interface Parts {
  path?: Record<string, string | number>;
  query?: Record<string, string | number | boolean>;
  body?: unknown;
}

export function urlOf(template: string, { path = {}, query = {} }: Parts): string {
  const filled = template.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(path[name] ?? ''));
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)])).toString();
  return prefix + filled + (search && `?${search}`);
}

/** Calls a route of the OpenAPI document, with its types. */
export async function call<R extends Route>(
  route: R,
  ...input: object extends Input<R> ? [Input<R>?] : [Input<R>]
): Promise<Output<R>> {
  const [method, template = ''] = route.split(' ');
  const parts = (input[0] ?? {}) as Parts;
  const response = await request(urlOf(template, parts), method, parts.body ? JSON.stringify(parts.body) : undefined);
  return readReply(await response.text(), adultsLanguage().messages, language().messages) as Output<R>;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function hasCode(error: unknown, code: ApiError['code']): boolean {
  return error instanceof ApiError && error.code === code;
}
