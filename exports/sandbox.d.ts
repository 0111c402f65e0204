export * from '@icm-elements/sandbox';
