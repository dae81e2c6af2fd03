from tests.support.routes import EVERYONE, Sample

SAMPLES = {"assets.serve": lambda world: Sample(EVERYONE, version="any", name="app.css")}
