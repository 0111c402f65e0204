import type { Art } from '../art/render.js';
import type { Text } from '../locales.js';
import type { Currency } from '../money.js';

/** Gross cents. */
export type Amounts = Partial<Record<Currency, number>>;

export interface Attribute {
  name: Text;
  /** One of ICM's attribute types. A `String` value is a `Text`. */
  type: string;
  value: unknown;
}

export interface AxisValue {
  id: string | number;
  name: Text;
  colorCode?: string;
  swatch?: Art;
  /** Its place among a facet's entries. */
  rank?: number;
}

/** An attribute in which a master's variations differ. */
export interface Axis {
  id: string;
  name: Text;
  type: 'default' | 'colorCode' | 'defaultAndColorCode' | 'swatchImage' | 'defaultAndSwatchImage';
  values: AxisValue[];
}

export interface Product {
  sku: string;
  type: 'simple' | 'master' | 'variation' | 'bundle' | 'retailSet';
  name: Text;
  summary: Text;
  description?: Text;
  manufacturer?: string;
  /** A path of category ids. */
  category?: string;
  art?: Art;
  price?: Amounts;
  listPrice?: Amounts;
  tiers?: { from: number; price: Amounts }[];
  /** How many are left. Without it, plenty. */
  stock?: number;
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  label?: 'new' | 'sale' | 'topseller';
  rating?: [average: number, reviews: number];
  attributes?: Attribute[];
  /** Once in a basket, its line cannot be changed. */
  isFixedInBasket?: boolean;
  hasManual?: boolean;
  /** The SKUs of those that it can be bought with. */
  warranties?: string[];
  promotions?: string[];
  links?: Record<string, string[]>;
  /** Of a bundle or retail set. */
  parts?: { sku: string; quantity: number }[];
  /** Of a master. */
  axes?: Axis[];
  defaultVariation?: string;
  /** Of a variation: its master, and its value on each of the master's axes. */
  master?: string;
  values?: AxisValue[];
}
