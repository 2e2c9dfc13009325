import { micromark } from "micromark";
import { consume, type View } from "oriel";
import { form } from "oriel/data";
import { href, Link, navigate } from "oriel/router";
import { article, comments, feed, popularTags, Viewer } from "../data.ts";
import { Action, Favorite, Follow } from "../parts/buttons.tsx";
import { Byline } from "../parts/byline.tsx";
import { Tags } from "../parts/feed.tsx";
import { Field, Fields } from "../parts/fields.tsx";
import { articles } from "../server/articles.controller.ts";
import type { Article, Comment } from "../server/types.ts";

function CommentCard({ slug, comment }: { slug: string; comment: Comment }): View {
  const viewer = consume(Viewer);
  const params = (): { slug: string; id: number } => ({ slug, id: comment.id });
  const remove = form(articles.removeComment, { params, invalidates: [comments] });
  return (
    <div class="card">
      <p class="card-block card-text">{comment.body}</p>
      <Byline of={comment} class="card-footer" avatar="comment-author-img">
        {viewer.value?.username === comment.author.username && (
          <Action of={remove} class="mod-options btn-outline-danger">
            <i class="ion-trash-a" /> Delete Comment
          </Action>
        )}
      </Byline>
    </div>
  );
}

export default function ArticlePage({ data: [post, replies] }: { data: [Article, Comment[]] }): View {
  const viewer = consume(Viewer);
  const { slug, author } = post;
  const params = (): { slug: string } => ({ slug });
  const reply = form(articles.addComment, { params, invalidates: [comments], reset: true });
  const invalidates = [article, feed, popularTags];
  const remove = form(articles.remove, { params, invalidates, onSuccess: () => navigate("/") });
  return (
    <div class="article-page" key={slug}>
      <div class="banner">
        <div class="container">
          <h1>{post.title}</h1>
          <Byline of={post}>
            {viewer.value?.username === author.username ? (
              <>
                <Link class="btn btn-sm" to={href("/editor/:slug", { slug })}>
                  Edit Article
                </Link>
                <Action of={remove} class="btn-outline-danger">
                  Delete Article
                </Action>
              </>
            ) : (
              <Follow of={author} />
            )}
            <Favorite of={post} />
          </Byline>
        </div>
      </div>
      <div class="container page">
        {/* By default micromark escapes HTML, and drops addresses that could run script. */}
        <div class="article-content" unsafeHTML={micromark(post.body)} />
        <Tags tags={post.tagList} />
        <h2>Comments</h2>
        {viewer.value ? (
          <Fields of={reply} submit="Post Comment" class="card comment-form">
            <Field of={reply} name="body" label="Write a comment..." rows={3} />
          </Fields>
        ) : (
          <Link to="/login">Sign in to add a comment</Link>
        )}
        {replies.map((comment) => (
          <CommentCard key={comment.id} slug={slug} comment={comment} />
        ))}
      </div>
    </div>
  );
}
