"""The WSGI server. It listens where the home's trytond.conf says."""

import os

from society.admin.wsgi import address

wsgi_app = "society.admin.wsgi:load()"
bind = address()
# The models are loaded once, and a mistake in trytond.conf stops the start.
preload_app = True

# Each thread may hold a connection to PostgreSQL, whose max_connections is 100 at first.
worker_class = "gthread"
workers = min(len(os.sched_getaffinity(0)), 4)
threads = 8

graceful_timeout = 30
control_socket_disable = True
