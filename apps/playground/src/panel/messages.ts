// What the extension host and the panel's page say to each other.
import type { Language } from '../languages.js';
import type { Details, Flavour, Report, Speed } from '../protocol.js';

/** VS Code makes no editor narrower than this many pixels, and cuts off what does not fit. */
export const NARROWEST_COLUMN = 220;

/** What VS Code stores to bring a panel back after a restart. Later versions must be able to read it. */
export interface PanelState {
  readonly schema: string;
  readonly data: string;
  readonly exportName?: string | undefined;
  readonly language?: Language | undefined;
}

/** A report, with its places written out. */
export interface PlacedReport extends Report {
  readonly positions: readonly string[];
  readonly failurePosition: string | undefined;
}

/** `busy` says that all that came before it is for other texts. */
export type PanelUpdate =
  PlacedReport | Details | Speed | { readonly type: 'busy' } | { readonly type: 'state'; readonly state: PanelState };

export type PanelCommand =
  | { readonly type: 'loaded' | 'cramped' | 'measure' | 'revealFailure' }
  | { readonly type: 'choose'; readonly exportName: string }
  | { readonly type: 'translate'; readonly language: Language | undefined }
  | { readonly type: 'openSource'; readonly flavour: Flavour }
  | { readonly type: 'revealFinding'; readonly index: number };
