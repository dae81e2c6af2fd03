"""The agency, its people and groups, sign-ins, and the audit log."""

import sqlalchemy as sa
from alembic import op

from trainer.installation.append_only import make_append_only

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "installation",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("secret_key", sa.Text, nullable=False),
    )
    op.create_table(
        "agency",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("time_zone", sa.Text, nullable=False),
        sa.Column("packs", sa.JSON, nullable=False),
        sa.Column("idle_minutes", sa.Integer, nullable=False),
        sa.Column("is_demo", sa.Boolean, nullable=False),
    )
    op.create_table(
        "people",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("username", sa.Text, nullable=False, unique=True),
        sa.Column("first_name", sa.Text, nullable=False),
        sa.Column("last_name", sa.Text, nullable=False),
        sa.Column("employee_id", sa.Text, unique=True),
        sa.Column("role", sa.String(20), nullable=False),
        sa.Column("active", sa.Boolean, nullable=False),
        sa.Column("hire_date", sa.Date),
        sa.Column("certification_date", sa.Date),
        sa.Column("extra_time_percent", sa.Integer, nullable=False),
        sa.Column("password_hash", sa.Text),
        sa.Column("sign_in_generation", sa.Integer, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "groups",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("name", sa.Text, nullable=False, unique=True),
        sa.Column("archived", sa.Boolean, nullable=False),
    )
    for table in ("group_members", "group_supervisors"):
        op.create_table(
            table,
            sa.Column("group_id", sa.Integer, sa.ForeignKey("groups.id"), primary_key=True),
            sa.Column(
                "person_id", sa.Integer, sa.ForeignKey("people.id"), primary_key=True, index=True
            ),
        )
    op.create_table(
        "sign_in_throttles",
        sa.Column("username_digest", sa.Text, primary_key=True),
        sa.Column("tries", sa.Integer, nullable=False),
        sa.Column("last_try_at", sa.DateTime, nullable=False, index=True),
    )
    op.create_table(
        "password_links",
        sa.Column("person_id", sa.Integer, sa.ForeignKey("people.id"), primary_key=True),
        sa.Column("code_digest", sa.Text, nullable=False, unique=True),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "audit_entries",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("at", sa.DateTime, nullable=False, index=True),
        sa.Column("actor_id", sa.Integer, sa.ForeignKey("people.id")),
        sa.Column("actor_label", sa.Text, nullable=False),
        sa.Column("action", sa.Text, nullable=False, index=True),
        sa.Column("subject_table", sa.Text),
        sa.Column("subject_id", sa.Text),
        sa.Column("subject_label", sa.Text, nullable=False),
        sa.Column("detail", sa.Text, nullable=False),
    )
    make_append_only("audit_entries")
