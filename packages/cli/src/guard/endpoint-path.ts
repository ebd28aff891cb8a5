const parameter = /(?<=\/):([^/]+)/g;

/** The names of a path's parameters, in order. */
export function parametersOf(path: string): string[] {
  return [...path.matchAll(parameter)].map(([, name]) => name as string);
}

/** A path without the names of its parameters, which no request shows. */
export function patternOf(path: string): string {
  return path.replace(parameter, ":");
}
