const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The files of a new element that works as it is, by their names. */
export function elementTemplate(name: string): Record<string, string> {
  const [tag, camel] = [`icm-${name}`, camelCase(name)];
  const className = camelCase(`Icm-${name}`);
  return {
    [`${name}.ts`]: `import { html, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { styles } from './${name}.styles.js';
import { ${camel}Texts } from './${name}.texts.js';

/**
 * Say here what it shows. This comment becomes its page in the reference.
 *
 * @tag ${tag}
 * @block
 * @csspart text - The text.
 * @example
 * <${tag}></${tag}>
 */
export class ${className} extends IcmElement {
  static override styles = [baseStyles, styles];

  readonly #shop = new FeatureController(this);

  protected override render(): TemplateResult {
    const t = translator(${camel}Texts, this.#shop.language);
    return html\`<span part="text">\${t('${camel}Greeting')}</span><slot></slot>\`;
  }
}
`,
    [`${name}.styles.ts`]: `import { css } from 'lit';

export const styles = css\`
  :host {
    display: block;
  }
\`;
`,
    [`${name}.texts.ts`]: `export const ${camel}Texts = {
  en: {
    ${camel}Greeting: 'Hello',
  },
  de: {
    ${camel}Greeting: 'Hallo',
  },
  fr: {
    ${camel}Greeting: 'Bonjour',
  },
};
`,
    'define.ts': `import '../../content/shop/define.js';
import { define } from '../../../base/define.js';
import { ${className} } from './${name}.js';

define('${tag}', ${className});

declare global {
  interface HTMLElementTagNameMap {
    '${tag}': ${className};
  }
}
`,
    [`${name}.test.js`]: `import { expectAccessible, mount, openShop, shows } from '../../../../test/helpers.js';

describe('<${tag}>', () => {
  it('speaks the shop’s language', async () => {
    await openShop({}, { locale: 'de_DE' });
    const root = mount('<${tag}></${tag}>');
    await shows(root, 'Hallo');
    await expectAccessible(root);
  });
});
`,
  };
}
