import {
  BasketStore,
  checkoutUrl,
  type Handover,
  type HandoverProblem,
  type Ledger,
  type LedgerStore,
  parseHandover,
  receiveHandover,
  Shop,
  toIcmError,
} from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { pageLanguage, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { pageSessionOf } from '../../../runtime/session/page-sessions.js';
import { stored } from '../../../runtime/storage.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { BAG, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { handoverTexts } from './handover.texts.js';

type Phase = 'working' | 'problems' | 'failed' | 'invalid';

const MAX_LEDGERS = 20;

const entry = stored<{ key: string; ledger: Ledger }[]>('localStorage', 'handover');
const allLedgers = (): { key: string; ledger: Ledger }[] => [entry.read() ?? []].flat();

const ledgers: LedgerStore = {
  read: (key) => allLedgers().find((each) => each.key === key)?.ledger,
  write: (key, ledger) =>
    entry.write([...allLedgers().filter((each) => each.key !== key), { key, ledger }].slice(-MAX_LEDGERS)),
};

/**
 * The body of the [hand-over page](../guides/storefront.md#another-domain), on the shop's own origin. It puts the basket in the
 * page's URL into the visitor's basket there, says what could not be added, and goes on to the cart.
 *
 * @tag icm-handover
 * @csspart notice - The box.
 * @csspart problems - The list of what did not arrive.
 * @cssstate working - The basket is being filled.
 * @cssstate problems - Not everything arrived.
 * @cssstate failed - ICM could not be asked.
 * @cssstate invalid - The link cannot be read.
 * @example
 * <icm-handover></icm-handover>
 */
export class IcmHandover extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    noticeStyles,
    css`
      :host {
        display: block;
      }
      ul {
        max-width: 30em;
        margin: 0.75em 0 0;
        padding: 0;
        list-style: none;
        overflow-wrap: anywhere;
        text-align: start;
      }
      li {
        padding-block: 0.6em;
        border-top: 1px solid var(--_line);
      }
      li span {
        display: block;
      }
    `,
  ];

  readonly #scope = new ShopController(this);
  #shop?: Shop;
  #phase: Phase = 'working';
  #problems: HandoverProblem[] = [];

  protected override firstUpdated(): void {
    void this.#run();
  }

  protected override render(): TemplateResult {
    const shop = this.#shop ?? this.#scope.shop;
    const language = shop?.language ?? pageLanguage();
    const t = translator(handoverTexts, language);
    const phase = this.#phase;
    const title = (
      {
        working: 'handoverWorking',
        problems: 'handoverProblems',
        failed: 'handoverFailed',
        invalid: 'handoverInvalid',
      } as const
    )[phase];
    const problems = this.#problems.map(
      ({ name, reason }) => html`<li><b>${name}</b> <span class="muted">${reason ?? t('handoverNotTaken')}</span></li>`,
    );
    const more = html`
      ${problems.length ? html`<ul part="problems" role="list">${problems}</ul>` : nothing}
      ${phase === 'failed' && shop ? retryButton(language, { look: undefined, onPress: () => this.#run() }) : nothing}
      ${phase !== 'working' && shop ? html`<a class="button ${phase === 'failed' ? 'outline' : ''}" href=${checkoutUrl(shop)}><span>${t('handoverContinue')}</span></a>` : nothing}
    `;
    const symbol = phase === 'working' ? BAG : WARNING;
    this.setStates(phase);
    return html`${notice({ symbol, title: t(title), headingLevel: 1, role: 'status', language, more })}<slot></slot>`;
  }

  async #run(): Promise<void> {
    this.#show('working');
    try {
      const pageShop = this.#scope.shop;
      if (!pageShop) throw this.#scope.error!;
      const problems = await this.#receive(pageShop, parseHandover(location.hash));
      if (problems.length) this.#show('problems', problems);
      // Replacing keeps Back from landing here, only to be sent on again.
      else location.replace(checkoutUrl(this.#shop!));
    } catch (thrown) {
      const error = toIcmError(thrown);
      report(error, this);
      this.#show(error.code === 'invalid-handover' ? 'invalid' : 'failed');
    }
  }

  async #receive(pageShop: Shop, handover: Handover): Promise<HandoverProblem[]> {
    const { settings } = pageShop;
    const { session } = pageSessionOf(pageShop);
    const shop = (this.#shop ??= new Shop({
      ...settings,
      locale: settings.locale ?? handover.locale,
      currency: settings.currency ?? handover.currency,
    }));
    await shop.configure();
    this.requestUpdate();
    const store = new BasketStore(shop, session);
    const problems = await session.lock('handover', () => receiveHandover(store, handover, ledgers));
    const named = async (problem: HandoverProblem): Promise<HandoverProblem> => {
      const product =
        problem.about === 'item' ? await shop.catalog.product(problem.name).catch(() => undefined) : undefined;
      return { ...problem, name: product?.name ?? problem.name };
    };
    return Promise.all(problems.map(named));
  }

  #show(phase: Phase, problems: HandoverProblem[] = []): void {
    this.#phase = phase;
    this.#problems = problems;
    this.requestUpdate();
  }
}
