// A build would otherwise ask the internet for advisories, even with telemetry off.
export default { experimental: { agentUpgrade: false } };
