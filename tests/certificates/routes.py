from tests.support import exams
from tests.support.routes import EVERYONE, Sample


def _certificate(world):
    return Sample(certificate_id=exams.certificate(world.trainee).id)


SAMPLES = {
    "certificates.pdf": _certificate,
    "certificates.revoke": _certificate,
    "certificates.show": _certificate,
    "certificates.verify": lambda world: Sample(
        EVERYONE, token=exams.certificate(world.trainee).token
    ),
}
