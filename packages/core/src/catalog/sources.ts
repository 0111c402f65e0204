// What the catalogue's parts need of the shop and of the catalogue. Naming those classes would make a circle.
import type { Configuration } from '../configuration.js';
import { IcmClient } from '../http/client.js';
import type { IcmRequest } from '../http/request.js';
import type { TaxMode } from '../money.js';
import type { Viewer } from '../session/viewer.js';
import type { Settings } from '../settings.js';
import type { Tracked } from '../util/tracked.js';
import type { Product, ProductSummary } from './product.js';

export interface ShopAccess {
  readonly settings: Settings;
  readonly client: IcmClient;
  readonly configuration: Configuration | undefined;
  readonly taxMode: TaxMode | undefined;
  readonly catalog: ProductReader;
  configure(): Tracked<Configuration>;
  viewer(): Promise<Viewer | undefined> | undefined;
}

export interface ProductReader {
  product(sku: string): Tracked<Product>;
  summary(sku: string): Tracked<ProductSummary>;
  read<Body>(path: string[], query?: IcmRequest['query']): Promise<Body>;
  cached<T>(key: string, load: () => Promise<T>): Tracked<T>;
}
