/** A pattern in Lit's minified text, and what takes its place. */
export type Cut = [RegExp, string];

/** Stands for a value in a template's text. */
export const MARKER = 'lit-value';
/** An attribute with a value in it, or else a value among nodes. */
export const BINDING = new RegExp(`([^\\s"]+)=("[^"]*${MARKER}[^"]*"|${MARKER})|${MARKER}`, 'g');

/** For a development build's warning of several copies. */
const VERSION_LIST: Cut = [/\(\w+\.\w+Versions\?\?=\[\]\)\.push\("[\d.]+"\)/, '0'];

const STYLES: Cut[] = [
  [/(\w+)=Symbol\(\),/, '$1=0,'],
  // The checks and the cache are for authors of elements, and the script offers its Lit to nobody.
  [/constructor\((\w+),\w+,\w+\)\{if.*?\}/, 'constructor($1){this.cssText=$1}'],
  [
    /get styleSheet\(\)\{.*?toString\(\)\{.*?\}/,
    'get styleSheet(){this.o||(this.o=new CSSStyleSheet).replaceSync(this.cssText);return this.o}',
  ],
  [
    /(\(\w+,\.\.\.(\w+)\))=>\{const \w+=1===(\w+)\.length.*?return new (\w+)\(.*?\)\}/,
    '$1=>new $4($2.reduce((text,value,at)=>text+(value.cssText??value)+$3[at+1],$3[0]))',
  ],
  // Each browser that can run the script adopts style sheets.
  [/\w+\.ShadowRoot&&.*?in CSSStyleSheet\.prototype/, 'true'],
  [/\w+ instanceof CSSStyleSheet\?\w+:(\w+\.styleSheet)/, '$1'],
];

/** Only `type` and `attribute: false` are options, and an attribute is named as its property, with dashes. */
const PROPERTIES: Cut[] = [
  [/const\{is:.*?(?=class )/, ''],
  [/\w+\.elementStyles=\[\],.*?(?=export)/, ''],
  [/,\w+ as (defaultConverter|notEqual)/g, ''],
  [
    /static addInitializer.*?(?=constructor\(\))/,
    `static get observedAttributes() {
      this.elementStyles = [...new Set([this.styles ?? []].flat(Infinity).reverse())].reverse();
      for (const name in this.properties) name in this.prototype || this.createProperty(name, this.properties[name]);
      return Object.keys({ ...this.elementProperties })
        .filter((name) => this.elementProperties[name].attribute !== false)
        .map((name) => name.replace(/[A-Z]/g, (letter) => '-' + letter.toLowerCase()));
    }
    static createProperty(name, options = {}) {
      const held = Symbol();
      this.elementProperties = { ...this.elementProperties, [name]: options };
      Object.defineProperty(this.prototype, name, {
        get() { return this[held]; },
        set(value) {
          const old = this[held];
          this[held] = value;
          if (!Object.is(old, value)) this.requestUpdate(name, old);
        },
        configurable: true,
        enumerable: true,
      });
    }`,
  ],
  [/,this\.constructor\.l\?\.forEach\(\w+=>\w+\(this\)\)|this\._\$Em=null,|this\._\$Eq&&=.*?\]\)\),/g, ''],
  [
    /,(\w+)=this\.constructor\.elementProperties;for\(const (\w+) of \1\.keys\(\)\)/,
    ';for(const $2 in this.constructor.elementProperties)',
  ],
  [
    /attributeChangedCallback.*?(?=!1===this\.isUpdatePending)/,
    `attributeChangedCallback(attribute, old, text) {
      const name = attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
      const { type } = this.constructor.elementProperties[name];
      this[name] = type === Boolean ? text !== null : type && text !== null ? type(text) : text;
    }
    requestUpdate(name, old) {
      if (name && !this._$$AL.has(name)) this._$$AL.set(name, this.hasUpdated ? old : undefined);`,
  ],
  [/C\(\w+,\w+,\{useDefault.*?(?=async )/, ''],
  [/const \w+=this\.constructor\.elementProperties;if\(\w+\.size>0\)for.*?\)\}(?=\}let )/, ''],
];

const UPDATES: Cut[] = [
  [
    /let \w+=!1;(const (\w+)=this\._\$AL;)try\{.*?\?\((.*?)\):this\._\$EM\(\)\}catch\((\w+)\)\{.*?\}\w+&&/,
    '$1try{$3}catch($4){throw this._$EM(),$4}',
  ],
  // Steps that are methods only for subclasses to hook into
  [/,this\._\$E_\(\),(.*?)\}(addController.*?)_\$E_\(\)\{(.*?)\}(?=createRenderRoot)/, ';$3;$1}$2'],
  [/this\._\$AE\((\w+)\)\}(.*?)_\$AE\((\w+)\)\{(.*?)\}/, 'const $3=$1;$4}$2'],
  [/shouldUpdate\(\w+\)\{return!0\}/, ''],
  [/this\.getUpdateComplete\(\)\}getUpdateComplete\(\)\{return /, ''],
  [/this\._\$Ep=void 0,(.*?)this\._\$Ev\(\)\}_\$Ev\(\)\{/, '$1'],
  [/enableUpdating\(\w+\)\{\}/, ''],
  [/this\.constructor\.shadowRootOptions/, '{mode:"open"}'],
];

/** `checkTemplates` refuses any template that would be misread. */
const TEMPLATES: Cut[] = [
  // Those that a compiler has prepared
  [/"number"==typeof \w+\?(this\._\$AC\(\w+\)):.*?this\.options\)\),\w+\)/, '$1'],
  // `svg` and `mathml`
  [/,2===(\w+)\|\|3===\1\)\{.*?\}/, ');'],
  // The scanner, and with it bindings in comments, in raw text and on an element itself
  [/`lit\$\$\{Math.*?`/, JSON.stringify(MARKER)],
  [/,\w+=\/<\(\?:\(!--.*?title\)\$\/i/, ''],
  [
    /(const \w+=)\((\w+),\w+\)=>\{const \w+=\2\.length-1,.*?return\[(\w+)\(.*?\]\};/,
    `$1(strings) => {
      const names = [];
      const mark = (all, name, value) => name ? (names.push(name), name + '$$lit$$=' + value) : '<!--?${MARKER}-->';
      return [$3(strings, strings.join('${MARKER}').replace(${String(BINDING)}, mark) + (strings.at(-1) ? '' : '<!---->')), names];
    };`,
  ],
  [/else \w+\.startsWith\(\w+\)&&\(\w+\.push\(\{type:6.*?(?=\}else if\(8===)/, ''],
  [/else\{let \w+=-1;for.*?\}\),\w+\+=\w+\.length-1\}/, ''],
  [/1===\w+\.type\?(\w+=new \w+\.ctor\(.*?\)):6===.*?\)\)/, '$1'],
  // Directives that outlive a render
  [
    /get _\$AU\(\)\{.*?\}|this\._\$AN=void 0,|,this\._\$Cv=\w+\?\.isConnected\?\?!0|this\._\$AP\?\.\(!1,!0,\w+\)|\w+\?\._\$AO\?\.\(!1\),/g,
    '',
  ],
  [/setConnected\(.*?\}/, ''],
  [/get (startNode|endNode|tagName|parentNode)\(\)\{.*?\}/g, ''],
  [/\w+\((\w+)\)\.(nextSibling|remove)/g, '$1.$2'],
  [/\(\w+\?\.creationScope\?\?(\w+)\)/, '$1'],
  // `renderBefore`
  [
    /const \w+=\w+\?\.renderBefore\?\?(\w+);.*?new (\w+)\(\1\.insertBefore\((\w+\(\)),.*?,(\w+)\?\?\{\}\)\}return \w+(\._\$AI\(\w+\)),\w+/,
    '($1._$$litPart$$??=new $2($1.appendChild($3),null,void 0,$4))$5',
  ],
  // A subclass's way to make the template
  [
    /\w+\.createElement\((\w+),\w+\)(,.*?)static createElement\(.*?return.*?\}/,
    'Object.assign(document.createElement("template"),{innerHTML:$1})$2',
  ],
  [/if\(\w+\.hasAttributes\(\)\)/, ''],
  // Messages, fallbacks and shortcuts that the kit's templates do without
  [/"invalid template strings array"/, ''],
  [/&&\w+\.length<\w+(?=;\))/, ''],
  [/this\.options\?\.host\?\?this\.element/, 'this.options.host'],
  [/constructor\([\w,]*\)\{super\([\w.,]*\),this\.(type=[345])\}/g, '$1;'],
  [/,(\w+)===\w+&&\(\1=this\._\$AH\[\w+\]\)/, ''],
  [/,_\$litType\$:\w+(?=\}[,=])/g, ''],
  [/(?<=\]=\w+\(\w+),\w+(?=\);if\(this\.el=)/, ''],
  [/(for\(const (\w+) of this\._\$AV\))void 0!==\2&&/, '$1'],
  [/this\._\$AH=\w+,(this\.element=)/, '$1'],
  // Listeners that are objects
  [/const \w+=this\._\$AH(?=,\w+=\w+===)/, ''],
  [
    /,(\w+)=(\w+)===(\w+)&&(\w+)!==\3\|\|.*?\.passive,.*?(this\._\$AH=\2)\}/,
    ';this.element[$2===$3?"removeEventListener":"addEventListener"](this.name,this),$5}',
  ],
  [/"function"==typeof this\._\$AH\?(.*?):this\._\$AH\.handleEvent\(\w+\)/, '$1'],
];

/** Only the form with an options object, and only consumers that subscribe. */
const CONTEXTS: Record<string, Cut[]> = {
  'context-provider.js': [
    [/void 0!==(\w+)\.context\?(\1\.initialValue):\w+/, '$2'],
    [/void 0!==(\w+)\.context\?(this\.context=\1\.context):this\.context=\1/, '$2'],
    [/subscriptions/g, 'S'],
    [/this\.attachListeners\(\),(.*?)\}attachListeners\(\)\{(.*?)\}/, '$2,$1}'],
  ],
  'context-consumer.js': [
    [
      /constructor\((\w+),(\w+),.*?this\.host\.addController/,
      'constructor($1,$2){this.t=(value,stop)=>{stop!==this.unsubscribe&&this.unsubscribe?.(),this.value=value,' +
        '$1.requestUpdate(),this.unsubscribe=stop},this.host=$1,this.context=$2.context,this.host.addController',
    ],
    [/this\.dispatchRequest\(\)\}(.*?)dispatchRequest\(\)\{(.*?)this\.subscribe\)\)\}/, '$2!0))}$1'],
    [/this\.unsubscribe&&\(this\.unsubscribe\(\),(.*?)\)/, 'this.unsubscribe?.(),$1'],
    [/unsubscribe/g, 'u'],
  ],
  'value-notifier.js': [
    [/subscriptions/g, 'S'],
    [/set value\(.*?\}|clearCallbacks\(\)\{.*?\}/g, ''],
    [/,\w+=!1\)\{const (\w+)=\w+\|\|/, '){const $1='],
    [/void 0!==\w+&&\(this\.value=(\w+)\)/, 'this.o=$1'],
  ],
};

/** What the script's Lit does without, by file. Where an update of Lit changes one, the build fails. */
export const LIT_CUTS: Record<string, Cut[]> = {
  'css-tag.js': STYLES,
  'reactive-element.js': [...PROPERTIES, ...UPDATES],
  'lit-html.js': [VERSION_LIST, ...TEMPLATES],
  'lit-element.js': [
    VERSION_LIST,
    [/this\.hasUpdated\|\|\(this\.renderOptions\.isConnected=.*?\),/, ''],
    [/connectedCallback\(\).*?setConnected\(!1\)\}/, ''],
    // The script adopts its styles, so nothing is in a root to render before.
    [/createRenderRoot\(\).*?\}/, ''],
    [/\w+\._\$litElement\$=!0,.*?=!0,/, ''],
    [/constructor\(\)\{.*?this\.(renderOptions=\{host:this\}).*?\}/, '$1;'],
    [/this\._\$Do=|render\(\)\{return \w+\}/g, ''],
  ],
  ...CONTEXTS,
};

/** A module of ours that holds one of these needs a part that is cut. */
export const CUT_FEATURES =
  /\b(addInitializer|useDefault|shouldUpdate|getUpdateComplete|shadowRootOptions|handleEvent|noAccessor)\b|\b(reflect|converter|hasChanged|state): (?:true|\w*\()|type: (?:Array|Object)\b|\b(?:svg|mathml)`|lit\/(?:async-directive|directives\/(?!guard|keyed|live|repeat))/;
