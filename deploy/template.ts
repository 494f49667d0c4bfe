// The CloudFormation template, which the plugin writes and the command reads.

export interface Resource {
  Type: string;
  DependsOn?: string[];
  Metadata?: Resource["Properties"];
  // biome-ignore lint/suspicious/noExplicitAny: each type of resource has properties of its own
  Properties: Record<string, any>;
}

/** The keys are the resources' logical names. */
export type Resources = Record<string, Resource>;

export const API_ROUTE = "ANY /palindromes";
export const STOP_FUNCTION = "SpendingStopFunction";
/** An environment variable of each function that has secrets. See `rereadSecrets` in plugin/index.ts. */
export const SECRETS_READ_AT = "SECRETS_READ_AT";

export function namesOfType(resources: Resources, type: string): string[] {
  return Object.keys(resources).filter((name) => resources[name].Type === type);
}

export function propertiesOfType(resources: Resources, type: string): Resource["Properties"][] {
  return namesOfType(resources, type).map((name) => resources[name].Properties);
}

/** CloudFormation replaces this reference with the secret's value. */
export function secretReference(secret: string, key: string): string {
  return `{{resolve:secretsmanager:${secret}:SecretString:${key}}}`;
}

export function secretReferredTo(value: string): string | undefined {
  return /^\{\{resolve:secretsmanager:(.+):SecretString:\w+\}\}$/.exec(value)?.[1];
}
