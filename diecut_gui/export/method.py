"""What a reader of the report must know about how its numbers were found."""

from mechanics import Result
from mechanics.base.text import Text, sentences
from mechanics.layout.reading import PLANAR


def method(result: Result) -> list[Text]:
    design = result.design
    paragraphs = [
        Text(
            "The model is planar, with rigid links. Figures marked “elastic” come from a shaft that twists behind a flywheel at constant speed; "
            "the others from a rigid shaft. It is solved at {steps} steps of one turn, "
            "with analytic derivatives. Each side has a front and a rear lever: contact and joint forces are for one lever, torque for the whole shaft.",
            steps=result.steps,
        ),
        result.record.method,
        Text(
            "The cutting force rises through the board and the frame's stretch, and the frame gives its stretch back. The die is set on the new, exact press. "
            "Skew is the right support's height minus the left's; the loaded skew adds each side's elastic give."
        ),
        Text(
            "Pins wear by Archard's law. Wear is an estimate until it is calibrated against a measured depth, and each figure says which it is. "
            "Life is the time to the allowed depth."
        ),
        Text(
            "Limits, friction and material values are typical ones unless they were edited. They are not measurements of this press."
        ),
    ]
    paragraphs += result.record.assumptions(design)
    if design.die.has_rule:
        back_mm = round(design.die.centre_mm.imag, 2) + 0.0  # adding 0 turns −0 into 0
        behind = Text("The die's centre of pressure lies {back:mm} behind the plate's middle.", back=back_mm)
        in_front = Text("The centre of pressure lies {offset:mm} in front of the middle.", offset=-back_mm)
        paragraphs.append(sentences(in_front if back_mm < 0 else behind, PLANAR))
    if not result.channels["valid"].all():
        paragraphs.append(
            Text("Where the plots are hatched the model is not valid: a roller leaves the cam, or the cam is undercut.")
        )
    return paragraphs
