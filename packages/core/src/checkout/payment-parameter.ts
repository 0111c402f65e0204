import { isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

export type ParameterRule = 'required' | 'size' | 'pattern';

export interface PaymentParameter {
  name: string;
  label: string;
  hint?: string;
  placeholder?: string;
  /** With any, it is a choice among them. */
  options: { value: string; label: string }[];
  /** The provider's script fills it. */
  isHidden: boolean;
  isRequired: boolean;
  minLength?: number;
  maxLength?: number;
  /** In Java's syntax. */
  pattern?: string;
  /** ICM's words for each broken rule. */
  messages: Partial<Record<ParameterRule, string>>;
}

type WireConstraints = Partial<
  Record<ParameterRule, { message?: string; min?: WireNumber; max?: WireNumber; regexp?: string }>
>;

export interface WireParameter {
  name: string;
  displayName?: string;
  description?: string;
  placeholder?: string;
  hidden?: WireBoolean;
  options?: WireList<{ id: string; displayName?: string }>;
  constraints?: WireList<WireConstraints>;
}

export function parseParameter(wire: WireParameter): PaymentParameter {
  // An older form has an object for each constraint.
  const { required, size, pattern } = Object.assign({}, ...toList(wire.constraints)) as WireConstraints;
  return {
    name: wire.name,
    label: wire.displayName || wire.name,
    hint: wire.description || undefined,
    placeholder: wire.placeholder || undefined,
    options: toList(wire.options).map(({ id, displayName }) => ({ value: id, label: displayName || id })),
    isHidden: isTrue(wire.hidden),
    isRequired: Boolean(required),
    minLength: toNumber(size?.min),
    maxLength: toNumber(size?.max),
    pattern: pattern?.regexp,
    messages: { required: required?.message, size: size?.message, pattern: pattern?.message },
  };
}
