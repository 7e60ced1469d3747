export default {
  test: { include: ['tests/hosts/*.test.js'], testTimeout: 400_000, hookTimeout: 60_000, fileParallelism: false },
};
