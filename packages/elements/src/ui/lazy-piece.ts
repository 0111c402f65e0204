import type { ReactiveControllerHost } from 'lit';
import { needCode } from '../runtime/code.js';

/** A part of an element that few visitors need, made when its code has loaded. */
export class LazyPiece<Module, Piece> {
  /** Missing until something has asked for it and it has come. */
  loaded?: Piece;
  readonly #importer: () => Promise<Module>;
  readonly #create: (module: Module) => Piece;
  readonly #update: () => void;

  /** @param importer The same function for all hosts, since it stands for the module. */
  constructor(host: ReactiveControllerHost, importer: () => Promise<Module>, create: (module: Module) => Piece) {
    this.#importer = importer;
    this.#create = create;
    this.#update = () => host.requestUpdate();
  }

  /** Starts to load it. The host is updated when it has come. */
  get(): Piece | undefined {
    const { module } = needCode(this.#importer, this.#update);
    return (this.loaded ??= module && this.#create(module));
  }

  /** @throws {IcmError} if its code has not come. */
  async load(): Promise<Piece> {
    const code = needCode(this.#importer);
    await code.attempt;
    if (code.error) throw code.error;
    return this.get()!;
  }
}
