from ..repertoire.exceptions import RepertoireError


class WorkflowError(RepertoireError):
    """A refusal whose text is the message `msg_workflow_CODE`."""

    prefix = "workflow"
