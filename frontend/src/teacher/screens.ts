import type { Schemas } from '../lib/api';

export type Screen =
  | { name: 'class' }
  | { name: 'new-class' }
  | { name: 'class-settings' }
  | { name: 'add-child' }
  | { name: 'import'; source?: Schemas['ImportSource']; target?: { class?: string; child?: string } }
  | { name: 'games' }
  | { name: 'hub' }
  | { name: 'settings' }
  | { name: 'history'; child?: Schemas['ChildRow'] }
  | { name: 'rules'; child?: string }
  | { name: 'endpoints' }
  | { name: 'documents' }
  | { name: 'new-year' }
  | { name: 'child'; child: string }
  | { name: 'enrol'; child: string; mode: Schemas['Begin']['mode'] };

export type Go = (screen: Screen) => void;
