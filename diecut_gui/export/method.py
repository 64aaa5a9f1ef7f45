"""What a reader of the report must know about how its numbers were found."""

from mechanics import Result
from mechanics.base.text import Text


def method(result: Result) -> list[Text]:
    design = result.design
    paragraphs = [
        Text(
            "Links are rigid, and each moves in its plane. Figures marked “elastic” come from a shaft that twists behind a flywheel at constant speed; "
            "the others from a rigid shaft. It is solved at {steps} steps of one turn, "
            "with analytic derivatives. Each side has a front and a rear lever: contact and joint forces are for the worse of the two, torque for the whole shaft.",
            steps=result.steps,
        ),
        result.record.method,
        Text(
            "The cutting force rises through the board and the frame's stretch, and the frame gives its stretch back. The die is set on the new, exact press. "
            "The plate is rigid, and rests on four supports that give way and never pull. Skew is right minus left, or back minus front; the loaded skew adds the supports' give."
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
    if not result.channels["valid"].all():
        paragraphs.append(
            Text("Where the plots are hatched the model is not valid: a roller leaves the cam, or the cam is undercut.")
        )
    return paragraphs
