"""Every route, tried as every role and as another group's supervisor."""

import pytest
from flask import Flask

from tests.support.client import Client
from tests.support.routes import EVERYONE, Sample, all_samples
from trainer import assets
from trainer.access import rule_of
from trainer.features import features

SAMPLES = all_samples()


def endpoints():
    app = Flask("routes", static_folder=None)
    for blueprint in [assets.blueprint, *(b for each in features() for b in each.blueprints)]:
        app.register_blueprint(blueprint)
    return sorted(app.view_functions)


ENDPOINTS = endpoints()


def test_no_route_is_left_out_and_no_sample_is_left_over(app):
    assert sorted(app.view_functions) == ENDPOINTS
    assert set(SAMPLES) <= set(ENDPOINTS)


@pytest.mark.parametrize("endpoint", ENDPOINTS)
def test_route_admits_only_those_it_should(endpoint, app, world, client_as):
    who = rule_of(app.view_functions[endpoint]).who
    assert who, f"{endpoint} states no access rule"
    routes = list(app.url_map.iter_rules(endpoint))
    if any(route.arguments for route in routes):
        assert endpoint in SAMPLES, f"Add {endpoint} to SAMPLES in tests/<feature>/routes.py"
    sample = SAMPLES[endpoint](world) if endpoint in SAMPLES else Sample(EVERYONE)
    methods = sorted({method for route in routes for method in route.methods} - {"HEAD", "OPTIONS"})
    assert set(methods) <= {"GET", "POST"}
    admitted = [
        name
        for name in sample.open_to
        if who == "public" or getattr(world, name).role.includes(who)
    ]
    assert admitted, f"The sample for {endpoint} is open to nobody"
    clients = {name: client_as(getattr(world, name)) for name in EVERYONE}
    clients["nobody"] = Client(app)

    def send(name, method, **options):
        url = app.url_map.bind("localhost").build(endpoint, sample.arguments, method=method)
        return getattr(clients[name], method.lower())(url, follow_redirects=False, **options)

    for method in methods:
        if who == "public":
            assert send("nobody", method).status_code < 500
        else:
            assert (send("nobody", method).location or "").startswith("/sign-in")
        for name in set(EVERYONE) - set(admitted):
            assert send(name, method).status_code in (403, 404), f"{method} let {name} in"
    if "GET" in methods:
        for name in admitted:
            status = send(name, "GET").status_code
            assert status < 400 or status in (409, 410), f"GET gave {name} {status}"
    if "POST" in methods:
        assert send(admitted[0], "POST", csrf=False).status_code == 400
        # One post only, since it may use up the sample. The form is empty, so 400 is fair.
        status = send(admitted[0], "POST").status_code
        assert status < 500 and status not in (403, 404), f"POST gave {admitted[0]} {status}"
