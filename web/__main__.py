"""Serves the site with gunicorn."""

from pathlib import Path

import click
from flask import Flask
from gunicorn.app.base import BaseApplication
from werkzeug.middleware.proxy_fix import ProxyFix

from .app import create_app
from .settings import SettingsError, read_settings


class Server(BaseApplication):
    def __init__(self, app: Flask, **options: object) -> None:
        self._app, self._options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> Flask:
        return self._app


@click.command()
@click.option("--home", required=True, type=click.Path(resolve_path=True, path_type=Path))
@click.option("--workers", type=click.IntRange(1, 64), default=1, help="Each has 16 threads.")
@click.option("--behind-proxy", is_flag=True, help="Believe X-Forwarded-For and -Proto.")
def main(home: Path, workers: int, behind_proxy: bool) -> None:
    """Serve the members' site, as the site.conf in this folder says."""
    try:
        settings = read_settings(home)
    except SettingsError as error:
        raise click.ClickException(str(error)) from None
    app = create_app(settings)
    if behind_proxy:
        app.wsgi_app = ProxyFix(app.wsgi_app)  # type: ignore[method-assign]
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    Server(
        app,
        bind=f"{host}:{settings.port}",
        workers=workers,
        worker_class="gthread",
        threads=16,
        loglevel="warning",
        graceful_timeout=30 if behind_proxy else 2,
        forwarded_allow_ips="",
        control_socket_disable=True,
    ).run()


if __name__ == "__main__":
    main()
