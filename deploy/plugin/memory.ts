// Applies --param=memory, the most memory that any function gets. Some new AWS accounts allow only 512 MB.
import { propertiesOfType, type Resources } from "../template.js";

/** For `deploy function`, which uses no template. */
export function limitFunctions(functions: Record<string, { memorySize?: number }>, limit: number): void {
  // The framework's default is 1,024 MB.
  for (const each of Object.values(functions)) each.memorySize = Math.min(each.memorySize ?? 1024, limit);
}

/** Also records the option for the next deployment. */
export function limitTemplate(resources: Resources, limit: number): void {
  for (const each of propertiesOfType(resources, "AWS::Lambda::Function"))
    each.MemorySize = Math.min(each.MemorySize, limit);
  resources.HttpLambdaFunction.Metadata = { MemoryLimit: limit };
}
