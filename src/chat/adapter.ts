import type { App, Service } from "../service/app.js";
import type { Credential, Invitation, Settings } from "../service/settings.js";
import type { Connection } from "./connection.js";
import type { Finding } from "./finding.js";

export type ServiceFlags = { url?: string; guild?: string; public?: boolean };

/** A command such as `palindromes discord register`. It either prints a result, or runs a bot until it is stopped. */
export type AdapterCommand = { summary: string; flags: (keyof ServiceFlags)[] } & (
  | { print(service: Service, flags: ServiceFlags): Promise<string> }
  | { connect(service: Service, warn: (note: string) => void): Promise<Connection> }
);

/**
 * What the command line and the deployment need to know about a chat platform. The file that defines an adapter is loaded
 * by every command, so it should import the platform's other code only when that is needed.
 */
export interface Adapter {
  /** Such as "Discord". In lower case, it is the first word of the platform's commands. */
  name: string;
  /**
   * The route that the platform calls. The adapter's other routes must start with the same segment, such as `/slack`.
   */
  path: string;
  credentials: Credential[];
  /** The credential that is used to check the signature of each request. */
  signedWith: Credential;
  /**
   * What the owner loses without each of these deployed settings, such as "the Discord bot". A deployment asks before it
   * removes one.
   */
  neededFor: Record<string, string>;
  /** The name of the setting that replaces the platform's API with a mock. */
  apiUrlSetting: string;
  /** The link with which people can add this deployment's bot, or undefined if the settings do not allow that. */
  invitation(settings: Settings): Invitation | undefined;
  createApp(service: Service): Promise<App>;
  /** Runs the checks of `palindromes doctor` on the credentials that are set. `flags.url` is the service's root URL. */
  examine(settings: Settings, flags: ServiceFlags & { stage?: string }): Promise<Finding[]>;
  commands: Record<string, AdapterCommand>;
}
