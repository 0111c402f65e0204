import { IcmError } from '../errors.js';
import { isFalse, isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

export interface ConfiguratorParameter {
  kind: 'text' | 'number' | 'select' | 'radios' | 'buttons' | 'pictures' | 'picture' | 'read-only';
  name: string;
  label: string;
  value: string;
  min?: number;
  max?: number;
  options: { value: string; label: string; picture?: string }[];
}

export interface ConfiguratorGroup {
  kind: 'group';
  name: string;
  label: string;
  members: (ConfiguratorGroup | ConfiguratorParameter)[];
}

export interface ConfiguratorState {
  id: string;
  steps: { name: string; label: string; isCurrent: boolean; isAvailable: boolean }[];
  /** Of the current step. */
  members: ConfiguratorGroup['members'];
  /** The bill of materials. */
  parts: { label: string; quantity?: number }[];
  /** What the last choice would change besides. It has then not been made. */
  conflict?: { label: string; from: string; to: string }[];
}

interface WireNode {
  name: string;
  description?: string;
  properties?: { guitype?: string; hidden?: WireBoolean; tc_component_picture?: string };
}

interface WireMember extends WireNode {
  isGroup?: WireBoolean;
  members?: WireList<WireMember>;
  value?: WireNumber;
  valueDescription?: string;
  domain?: { min?: WireNumber; max?: WireNumber; elements?: WireList<WireNode & { selected?: WireBoolean }> };
}

interface WireState {
  configId?: string;
  steps?: WireList<WireNode & { current?: WireBoolean; available?: WireBoolean; rootGroup?: WireMember }>;
  bom?: WireList<WireNode & { qty?: WireNumber }>;
  response?: {
    status?: string;
    changed?: WireList<WireNode & { oldValueDescription?: string; newValueDescription?: string }>;
  };
}

type PictureUrl = (path: string | undefined) => string | undefined;

const KINDS = new Map<string | undefined, ConfiguratorParameter['kind']>([
  ['text', 'text'],
  ['dropdown', 'select'],
  ['radio', 'radios'],
  ['readonly', 'read-only'],
  ['text_buttons', 'buttons'],
  ['imagetext_buttons', 'pictures'],
  ['selected_image', 'picture'],
]);

const labelOf = ({ description, name }: WireNode): string => description || name;

function parseParameter(wire: WireMember, pictureUrl: PictureUrl): ConfiguratorParameter {
  const elements = toList(wire.domain?.elements);
  const [min, max] = [wire.domain?.min, wire.domain?.max].map(toNumber);
  const kind = KINDS.get(wire.properties?.guitype) ?? (elements.length ? 'select' : 'text');
  const value = elements.find(({ selected }) => isTrue(selected))?.name ?? wire.value;
  return {
    kind: kind === 'text' && min !== undefined && max !== undefined ? 'number' : kind,
    name: wire.name,
    label: labelOf(wire),
    value: String((kind === 'read-only' && wire.valueDescription) || (value ?? '')),
    min,
    max,
    options: elements.map((each) => ({
      value: String(each.name),
      label: labelOf(each),
      picture: pictureUrl(each.properties?.tc_component_picture),
    })),
  };
}

/** Without what is hidden, and the groups that this leaves empty. */
function parseMembers(group: WireMember | undefined, pictureUrl: PictureUrl): ConfiguratorGroup['members'] {
  return toList(group?.members).flatMap((wire): ConfiguratorGroup['members'] => {
    if (wire.properties?.hidden === 'yes' || isTrue(wire.properties?.hidden)) return [];
    if (!isTrue(wire.isGroup)) return [parseParameter(wire, pictureUrl)];
    const members = parseMembers(wire, pictureUrl);
    return members.length ? [{ kind: 'group', name: wire.name, label: labelOf(wire), members }] : [];
  });
}

function readJson(text: string): WireState {
  try {
    return (JSON.parse(text) as WireState | null) ?? {};
  } catch {
    return {};
  }
}

/** @throws {IcmError} if it is no configuration, or Tacton has refused the choice. */
export function parseConfiguratorState(text: string, pictureUrl: PictureUrl): ConfiguratorState {
  const { configId, steps, bom, response: { status = 'OK', changed } = {} } = readJson(text);
  if (!configId) throw new IcmError('bad-answer', 'Tacton’s answer is no configuration. Check tacton-url.');
  if (status !== 'OK' && status !== 'RESOLVABLE')
    throw new IcmError('refused', `Tacton answered a choice with ${status}.`, { status: 400 });
  const current = toList(steps).find((step) => isTrue(step.current));
  const changes = toList(changed).map((each) => ({
    label: labelOf(each),
    from: each.oldValueDescription ?? '',
    to: each.newValueDescription ?? '',
  }));
  return {
    id: configId,
    steps: toList(steps).map((step) => ({
      name: step.name,
      label: labelOf(step),
      isCurrent: step === current,
      isAvailable: !isFalse(step.available),
    })),
    members: parseMembers(current?.rootGroup, pictureUrl),
    parts: toList(bom).map((part) => ({ label: labelOf(part), quantity: toNumber(part.qty) })),
    conflict: status === 'RESOLVABLE' ? changes : undefined,
  };
}
