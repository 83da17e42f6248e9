type ToCatalog = (payload: Record<string, unknown>) => [key: string, payload: unknown];

/** For the errors of another library: the key and payload by which the catalog knows each. */
export const foreignErrors: Map<string, ToCatalog> = new Map();
