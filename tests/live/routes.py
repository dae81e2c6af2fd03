from tests.support import live
from tests.support.routes import OWNER, Sample

SAMPLES = {"live.move": lambda world: Sample(OWNER, question_id=live.asked(world.trainee).id)}
