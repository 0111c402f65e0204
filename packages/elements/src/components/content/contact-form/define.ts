import '../shop/define.js';
import { define } from '../../../base/define.js';
import { IcmContactForm } from './contact-form.js';

define('icm-contact-form', IcmContactForm);

declare global {
  interface HTMLElementTagNameMap {
    'icm-contact-form': IcmContactForm;
  }
}
