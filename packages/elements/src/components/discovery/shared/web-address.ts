/** An address from an author's markup that may become a link: http, https, or one without a scheme. */
export const WEB_ADDRESS = /^(https?:\/\/|[^:]*([/?#]|$))/i;
