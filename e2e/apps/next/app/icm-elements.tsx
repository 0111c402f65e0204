'use client';

import { configure } from 'icm-elements';
import 'icm-elements/define';
import type {} from 'icm-elements/react';

configure({ url: process.env.NEXT_PUBLIC_ICM_URL, channel: process.env.NEXT_PUBLIC_ICM_CHANNEL });

export function IcmElements(): null {
  return null;
}
