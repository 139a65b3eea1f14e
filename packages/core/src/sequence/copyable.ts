export * from '../copyable.js' with { copy: 'kit' };
