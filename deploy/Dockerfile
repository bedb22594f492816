# From the root of the repository: docker build -f deploy/Dockerfile -t linga .
FROM rust:1.95-slim-bookworm AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/usr/local/cargo/registry \
    --mount=type=cache,target=/src/target \
    cargo build --release --locked --bin linga && cp target/release/linga /linga

FROM debian:bookworm-slim
COPY --from=build /linga /usr/local/bin/linga
COPY LICENSE-APACHE LICENSE-MIT NOTICE /usr/share/doc/linga/
USER 65532:65532
ENV LINGA_LISTEN=0.0.0.0:8080
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["linga", "serve", "--probe"]
ENTRYPOINT ["linga"]
CMD ["serve"]
