/** A CloudFormation template's resources, by their logical names. */
export type Resources = Record<string, { Type: string; DependsOn?: string[]; Properties: Record<string, unknown> }>;

export function namesOfType(resources: Resources, type: string): string[] {
  return Object.keys(resources).filter((name) => resources[name].Type === type);
}
