import { InputError, type Renderer, type RenderResult } from '@icm-elements/server';

export type FileResult = Omit<RenderResult<Uint8Array>, 'error'> & { error?: Error };

/** A page past a limit fails like any other, and comes back as it was. */
export async function renderFile(renderer: Renderer, page: Uint8Array, pageUrl?: string): Promise<FileResult> {
  if (!page.length) return { html: page, outcome: 'unchanged', warnings: ['The page is empty.'] };
  try {
    return await renderer.render(page, { pageUrl });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { html: page, outcome: 'failed', error, warnings: [] };
  }
}
