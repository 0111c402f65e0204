# The rendering service. Its settings come at run time:
#   docker run -p 8080:8080 -e ICM_URL=https://shop.example -e ICM_CHANNEL=Acme-Site icm-elements

FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --ignore-scripts && mkdir /packed && npm pack --pack-destination /packed

FROM node:22-slim
WORKDIR /app
RUN --mount=from=build,source=/packed,target=/packed npm install --omit=dev /packed/*.tgz && npm cache clean --force
ENV NODE_ENV=production ICM_HOST=0.0.0.0 ICM_PORT=8080
USER node
EXPOSE 8080
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + process.env.ICM_PORT + '/_icm/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"
ENTRYPOINT ["node_modules/.bin/icm-elements"]
CMD ["serve"]
